package io.nearmatch.tools;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** GNU Aspell with its American English dictionary, from Debian's aspell and aspell-en. */
final class Aspell {
    private Aspell() {}

    /** Without possessives, in alphabetical order. */
    static List<String> words() throws IOException, InterruptedException {
        return run(List.of(), "dump", "master").stream()
                .filter(word -> !word.endsWith("'s"))
                .sorted()
                .toList();
    }

    /** Its first suggestion for each word, or the word itself if it has none. */
    static List<String> firstGuesses(List<String> words) throws IOException, InterruptedException {
        List<String> lines = run(words.stream().map(word -> "^" + word).toList(), "pipe");
        // After a banner, each line of input gets a paragraph.
        String[] answers = String.join("\n", lines.subList(1, lines.size())).split("\n\n", -1);
        if (answers.length != words.size()) {
            throw new IOException("Aspell gave " + answers.length + " answers for " + words.size() + " words");
        }
        String[] guesses = words.toArray(String[]::new);
        for (int i = 0; i < guesses.length; i++) {
            if (answers[i].startsWith("&")) {
                guesses[i] = answers[i].substring(answers[i].indexOf(": ") + 2).split("[,\n]", 2)[0];
            }
        }
        return List.of(guesses);
    }

    private static List<String> run(List<String> input, String... command) throws IOException, InterruptedException {
        Path file = Files.write(Files.createTempFile("aspell", ".txt"), input);
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of("aspell", "--master=en_US", "--encoding=utf-8"), Stream.of(command))
                                    .toList())
                    .redirectInput(file.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("Aspell failed; install aspell and aspell-en");
            }
            return printed.lines().toList();
        } finally {
            Files.delete(file);
        }
    }
}
