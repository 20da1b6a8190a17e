package io.nearmatch.bench;

import io.nearmatch.tools.LabelledTable;
import io.nearmatch.tools.LabelledTable.Labelled;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Any number of made-up people, whose names, towns and trades are drawn apart from each other out of a real table. */
final class People {
    private static final int BIRTH = 2;
    private static final int POSTCODE = 4;
    private static final int DAYS = 90 * 365;
    private static final double MISSING = 0.1;
    private static final double MISTYPED = 0.15;
    private static final double REPLACED = 0.04;

    private final LabelledTable source;
    private final Random random = new Random(1);

    /** The source is {@code historical50k}. */
    People(LabelledTable source) {
        this.source = source;
    }

    /** Half the people have one row, and the others two to four. */
    LabelledTable withDuplicates(int size) {
        List<Labelled> rows = new ArrayList<>();
        for (int entity = 0; rows.size() < size; entity++) {
            List<String> person = person();
            int copies = random.nextBoolean() ? 1 : random.nextInt(2, 5);
            for (int copy = 0; copy < copies && rows.size() < size; copy++) {
                rows.add(new Labelled(entity, recorded(person)));
            }
        }
        Collections.shuffle(rows, random);
        return new LabelledTable(source.columns(), rows, List.of());
    }

    /** Two tables of this size, which share half their people. */
    LabelledTable overlapping(int size) {
        LabelledTable tables = new LabelledTable(source.columns(), new ArrayList<>(), new ArrayList<>());
        for (int row = 0; row < size; row++) {
            List<String> person = person();
            tables.left().add(new Labelled(row, recorded(person)));
            tables.right()
                    .add(
                            row % 2 == 0
                                    ? new Labelled(row, recorded(person))
                                    : new Labelled(size + row, recorded(person())));
        }
        Collections.shuffle(tables.right(), random);
        return tables;
    }

    private List<String> person() {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < source.columns().size(); column++) {
            cells.add(drawn(column));
        }
        return cells;
    }

    private String drawn(int column) {
        if (column == BIRTH) {
            return LocalDate.of(1920, 1, 1).plusDays(random.nextInt(DAYS)).toString();
        }
        String cell = "";
        while (cell.isEmpty()) {
            cell = source.left()
                    .get(random.nextInt(source.left().size()))
                    .cells()
                    .get(column);
        }
        return column == POSTCODE ? cell.split(" ", -1)[0] + " " + random.nextInt(10) + letter() + letter() : cell;
    }

    private char letter() {
        return (char) random.nextInt('a', 'z' + 1);
    }

    private List<String> recorded(List<String> person) {
        List<String> cells = new ArrayList<>(person.size());
        for (String cell : person) {
            double lot = random.nextDouble();
            if (lot < MISSING) {
                cells.add("");
            } else if (lot < MISSING + MISTYPED) {
                cells.add(mistyped(cell));
            } else {
                cells.add(lot < MISSING + MISTYPED + REPLACED ? drawn(cells.size()) : cell);
            }
        }
        return cells;
    }

    private String mistyped(String cell) {
        int at = random.nextInt(cell.length());
        String typed =
                Character.isDigit(cell.charAt(at)) ? String.valueOf(random.nextInt(10)) : String.valueOf(letter());
        int edit = random.nextInt(3);
        return cell.substring(0, at) + (edit == 0 ? "" : typed) + cell.substring(edit == 1 ? at : at + 1);
    }
}
