package dev.sextant.packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Wraps the icon, a PNG of 256 by 256 pixels, in the containers that Windows and macOS want. */
final class Icons {
    private static final int ICO_HEADER = 22;
    private static final int ICNS_HEADER = 8;

    private Icons() {}

    static byte[] ico(byte[] png) {
        ByteBuffer file = ByteBuffer.allocate(ICO_HEADER + png.length).order(ByteOrder.LITTLE_ENDIAN);
        // Reserved; an icon; one image.
        file.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        // Width and height, where 0 is 256; no palette; reserved; one plane; 32 bits a pixel.
        file.put(new byte[4]).putShort((short) 1).putShort((short) 32);
        return file.putInt(png.length).putInt(ICO_HEADER).put(png).array();
    }

    static byte[] icns(byte[] png) {
        ByteBuffer file = ByteBuffer.allocate(2 * ICNS_HEADER + png.length);
        file.put("icns".getBytes(US_ASCII)).putInt(file.capacity());
        return file.put("ic08".getBytes(US_ASCII))
                .putInt(ICNS_HEADER + png.length)
                .put(png)
                .array();
    }
}
