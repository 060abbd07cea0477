package dev.sextant.benchmarks.process;

import dev.sextant.benchmarks.report.Samples;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The pixels of Xvfb, read from the file that it draws into. That costs the program on the screen next to nothing. */
final class Screen {
    private static final int POLL_MILLIS = 8;
    private static final int SETTLED_MILLIS = 3_000;
    private static final int PATIENCE_MILLIS = 120_000;

    /** Smoothed text has many shades, and an empty pane has a few. */
    private static final int SHADES_OF_TEXT = 100;

    private final IntBuffer pixels;
    private final int width;
    private final int height;

    /** The file is an X window dump: a header, a colour table, then four bytes a pixel. */
    Screen(Path dump) throws IOException {
        try (FileChannel file = FileChannel.open(dump)) {
            ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            width = bytes.getInt(16);
            height = bytes.getInt(20);
            pixels = bytes.position(bytes.limit() - 4 * width * height)
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
        }
    }

    /** Waits until a region shows other text than now and keeps it. Gives the milliseconds from a start until it first showed that. */
    double awaitText(Rectangle region, long start) throws InterruptedException {
        int[] before = read(region);
        int[] shown = before;
        double since = 0;
        while (Samples.millisSince(start) < PATIENCE_MILLIS) {
            Thread.sleep(POLL_MILLIS);
            int[] now = read(region);
            if (!Arrays.equals(now, shown)) {
                shown = now;
                since = Samples.millisSince(start);
            } else if (Samples.millisSince(start) - since > SETTLED_MILLIS
                    && !Arrays.equals(now, before)
                    && IntStream.of(now).distinct().count() > SHADES_OF_TEXT) {
                return since;
            }
        }
        throw new IllegalStateException("No text appeared in " + region + ".");
    }

    /** Saves all of it, so that what was timed can be looked at. */
    void save(Path png) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, read(new Rectangle(width, height)), 0, width);
        ImageIO.write(image, "png", png.toFile());
    }

    private int[] read(Rectangle region) {
        int[] copy = new int[region.width * region.height];
        for (int row = 0; row < region.height; row++) {
            pixels.get((region.y + row) * width + region.x, copy, row * region.width, region.width);
        }
        return copy;
    }
}
