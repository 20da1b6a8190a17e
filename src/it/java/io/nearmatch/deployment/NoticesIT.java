package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesIT {
    @Test
    void theJarCarriesItsLicenseAndNamesEveryLibraryInIt() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/nearmatch.jar"));
                Stream<Path> libraries = Files.list(jar.getPath("BOOT-INF/lib"))) {
            assertThat(Files.readString(jar.getPath("META-INF/LICENSE")))
                    .isEqualTo(Files.readString(Path.of("LICENSE")));
            assertThat(Files.readString(jar.getPath("META-INF/licenses/ICU.txt")))
                    .contains("Unicode, Inc.");
            String notices = Files.readString(jar.getPath("META-INF/THIRD-PARTY-NOTICES.txt"));
            assertThat(libraries.map(library -> library.getFileName().toString()))
                    .hasSizeGreaterThan(50)
                    .allSatisfy(name -> assertThat(notices).contains(name.replaceFirst("-\\d.*", "")));
            assertThat(notices).contains("Unicode-3.0").doesNotContain("junit");
            String prices = Files.readString(jar.getPath("BOOT-INF/classes/io/nearmatch/core/cost/typo.tsv"));
            assertThat(Stream.of(notices, prices, Files.readString(Path.of("docs/metrics.md"))))
                    .allSatisfy(credit -> assertThat(credit)
                            .contains("codespell", "Wikipedia", "https://creativecommons.org/licenses/by-sa/3.0/"));
        }
    }
}
