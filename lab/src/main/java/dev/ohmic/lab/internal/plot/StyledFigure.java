package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.Figure;
import dev.ohmic.lab.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture in a style, as SVG and PNG. */
public record StyledFigure(String name, Picture picture, Style style, Typeface typeface) implements Figure {
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    /** At this width and font size, the smallest text is over 10 pixels high on a screen of 320 pixels or more. */
    private static final int NARROW_WIDTH = 330;

    private static final int NARROW_HEIGHT = 270;
    private static final int NARROW_FONT_SIZE = 13;

    @Override
    public String svg() {
        SvgCanvas canvas = new SvgCanvas(name, false);
        int height = picture.paint(canvas, style, typeface, false);
        return canvas.document(picture.title(), width(), height, typeface);
    }

    /** The figure laid out for a phone. It works only in a page that also holds {@link #svg}. */
    public String narrowSvg() {
        Style narrow = style.size(NARROW_WIDTH, NARROW_HEIGHT).fontSize(NARROW_FONT_SIZE);
        SvgCanvas canvas = new SvgCanvas(name, true);
        int height = picture.paint(canvas, narrow, Typeface.of(narrow), true);
        return canvas.document(picture.title(), NARROW_WIDTH, height, typeface);
    }

    public int width() {
        return picture.panels() * style.width();
    }

    @Override
    public byte[] png() {
        double scale = style.dpi() / 96.0;
        int height = picture.paint(new SvgCanvas(name, false), style, typeface, false);
        BufferedImage image = new BufferedImage(
                (int) Math.round(scale * width()), (int) Math.round(scale * height), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        SvgCanvas.smooth(graphics);
        graphics.scale(scale, scale);
        picture.paint(graphics, style, typeface, false);
        graphics.dispose();
        return encode(image);
    }

    /** Encodes a PNG with a resolution tag, so that a word processor inserts it at its true size. */
    private byte[] encode(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
            String dotsPerMetre = Long.toString(Math.round(style.dpi() / 0.0254));
            resolution.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
            resolution.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
            resolution.setAttribute("unitSpecifier", "meter");
            IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
            root.appendChild(resolution);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(PNG_METADATA, root);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    @Override
    public String csv() {
        return picture.csv();
    }
}
