package dev.sextant.app.desktop.schema.map;

import dev.sextant.client.text.AtomicFile;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;

/** Renders a diagram as PNG, in the window's theme. */
final class PngWriter {
    private static final double SCALE = 2;
    /** What every graphics card can hold. */
    private static final double LONGEST_SIDE = 4_096;

    private PngWriter() {}

    /** The picture is taken now, and encoded when it is written. */
    static AtomicFile.Content of(DiagramView drawing) {
        double scale = Math.min(SCALE, LONGEST_SIDE / Math.max(drawing.getWidth(), drawing.getHeight()));
        List<Transform> view = List.copyOf(drawing.getTransforms());
        drawing.getTransforms().setAll(Transform.scale(scale, scale));
        Image picture = drawing.snapshot(null, null);
        drawing.getTransforms().setAll(view);
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return out -> {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, width, height, pixels, 0, width);
            ImageIO.write(image, "png", out);
        };
    }
}
