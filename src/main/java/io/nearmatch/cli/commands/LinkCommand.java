package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.TableAnswers.Link;
import io.nearmatch.api.answers.TableAnswers.LinkResponse;
import io.nearmatch.cli.flags.TableFlags;
import io.nearmatch.cli.io.Results;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.json.RecordFields;
import io.nearmatch.task.link.LinkTask.LinkRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "link",
        customSynopsis = "nearmatch link [FLAGS] LEFT RIGHT",
        description =
                "Gives each row of one table its partner in another, with no labels and no threshold. A flag about files is for both, or for one as in --left-sheet and --right-encoding.",
        header = {
            "nearmatch link suppliers.csv invoices.xlsx --output linked.xlsx",
            "nearmatch link orders.csv customers.csv --on buyer=name,town --relation many-to-one"
        })
public final class LinkCommand extends TableCommand {
    private static final double SURE = 0.9;
    private static final String LEFT = "left-";
    private static final String RIGHT = "right-";

    @Parameters(arity = "2", paramLabel = "LEFT RIGHT", hidden = true)
    private List<String> files = new ArrayList<>();

    private final TableFlags leftFlags = new TableFlags();
    private final TableFlags rightFlags = new TableFlags();

    public LinkCommand() {
        super(LinkRequest.class, "left right");
    }

    @Override
    public CommandLine commandLine() {
        CommandLine line = super.commandLine();
        leftFlags.addTo(line.getCommandSpec(), LEFT);
        rightFlags.addTo(line.getCommandSpec(), RIGHT);
        return line;
    }

    @Override
    List<String> inputs() {
        return files;
    }

    @Override
    int run(Session session) {
        Table left = read(files.get(0), session, LEFT, leftFlags);
        Table right = read(files.get(1), session, RIGHT, rightFlags);
        LinkResponse answer =
                session.answer(LinkRequest.class, Map.of(), Map.of("left", field(left), "right", field(right)));
        Results results = session.results();
        List<String> columns = new ArrayList<>(header(left));
        right.columns().forEach(name -> columns.add("right_" + name));
        columns.add("confidence");
        results.header(columns);
        Link[] links = new Link[left.size()];
        answer.links().forEach(link -> links[link.left()] = link);
        for (int row = 0; row < left.size(); row++) {
            Link link = links[row];
            if (results.isTable()) {
                List<@Nullable Object> cells = new ArrayList<>(left.row(row));
                cells.addAll(link == null ? Collections.nCopies(right.columns().size(), "") : right.row(link.right()));
                cells.add(link == null ? null : link.confidence());
                results.row(cells);
            } else if (link != null) {
                Map<String, @Nullable Object> fields = RecordFields.values(link);
                fields.put("leftCells", cells(left, row));
                fields.put("rightCells", cells(right, link.right()));
                results.json(fields);
            }
        }
        Objects.requireNonNullElse(answer.warnings(), List.<String>of()).forEach(session.terminal()::warn);
        long unsure = Stream.of(links)
                .filter(link -> link != null && link.confidence() < SURE)
                .count();
        closeWith("Found " + counted(answer.links().size(), "link") + " for " + counted(left.size(), "left row")
                + " and " + counted(right.size(), "right row")
                + (unsure == 0 ? "." : "; " + unsure + " with a confidence under " + SURE + "."));
        return 0;
    }
}
