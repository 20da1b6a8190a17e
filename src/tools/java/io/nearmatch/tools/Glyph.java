package io.nearmatch.tools;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** A character as the eye takes it in: blurred maps of where its edges run in each of four directions. */
final class Glyph {
    private static final int SIDE = 48;
    private static final int BASELINE = 32;
    private static final float EM = 24;
    private static final int DIRECTIONS = 4;
    private static final double INK_BLUR = 0.8;
    private static final double EDGE_BLUR = 1.2;

    private final double[][] maps = new double[DIRECTIONS][SIDE * SIDE];
    private final double energy;

    /** A sign of −1 mirrors the glyph about its own centre on that axis. */
    Glyph(Font font, char character, int xSign, int ySign) {
        double[] ink = blurred(draw(font, character, xSign, ySign), INK_BLUR);
        for (int at = SIDE; at < ink.length - SIDE; at++) {
            double dx = ink[at + 1] - ink[at - 1];
            double dy = ink[at + SIDE] - ink[at - SIDE];
            double direction = (Math.atan2(dy, dx) / Math.PI + 1) * DIRECTIONS;
            double fraction = direction - Math.floor(direction);
            maps[(int) direction % DIRECTIONS][at] += Math.hypot(dx, dy) * (1 - fraction);
            maps[((int) direction + 1) % DIRECTIONS][at] += Math.hypot(dx, dy) * fraction;
        }
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            maps[direction] = blurred(maps[direction], EDGE_BLUR);
        }
        energy = Arrays.stream(maps)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
    }

    private static double[] draw(Font font, char character, int xSign, int ySign) {
        Shape outline = font.deriveFont(EM)
                .createGlyphVector(new FontRenderContext(null, true, true), String.valueOf(character))
                .getOutline();
        Rectangle2D box = outline.getBounds2D();
        AffineTransform place = AffineTransform.getTranslateInstance(SIDE / 2.0, BASELINE + box.getCenterY());
        place.scale(xSign, ySign);
        place.translate(-box.getCenterX(), -box.getCenterY());
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fill(place.createTransformedShape(outline));
        graphics.dispose();
        return image.getRaster().getPixels(0, 0, SIDE, SIDE, new double[SIDE * SIDE]);
    }

    /** The margins are blank, so rows may run into each other. */
    private static double[] blurred(double[] image, double sigma) {
        double[] source = image;
        for (int stride : new int[] {1, SIDE}) {
            double[] target = new double[source.length];
            for (int shift = (int) (-3 * sigma); shift <= 3 * sigma; shift++) {
                double weight = Math.exp(-shift * shift / (2 * sigma * sigma));
                for (int at = Math.max(0, -shift * stride);
                        at < Math.min(source.length, source.length - shift * stride);
                        at++) {
                    target[at] += weight * source[at + shift * stride];
                }
            }
            source = target;
        }
        return source;
    }

    /** From 0 to 1, with the other glyph moved by some pixels. A blank overlaps nothing. */
    double overlap(Glyph other, int right, int down) {
        int shift = down * SIDE + right;
        double shared = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double[] mine = maps[direction];
            double[] theirs = other.maps[direction];
            for (int at = Math.max(0, shift); at < Math.min(mine.length, mine.length + shift); at++) {
                shared += mine[at] * theirs[at - shift];
            }
        }
        return shared == 0 ? 0 : 2 * shared / (energy + other.energy);
    }
}
