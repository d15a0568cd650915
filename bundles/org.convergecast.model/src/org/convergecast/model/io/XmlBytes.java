package org.convergecast.model.io;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Mends XML that an editor saved as UTF-16 without changing the encoding that it declares. */
public final class XmlBytes {
    private XmlBytes() {}

    public static InputStream of(byte[] content) {
        boolean utf16 = content.length > 1
                && (content[0] == (byte) 0xFF && content[1] == (byte) 0xFE
                        || content[0] == (byte) 0xFE && content[1] == (byte) 0xFF);
        if (!utf16) {
            return new ByteArrayInputStream(content);
        }
        String text = new String(content, StandardCharsets.UTF_16).replaceFirst("^<\\?xml[^>]*>", "");
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
