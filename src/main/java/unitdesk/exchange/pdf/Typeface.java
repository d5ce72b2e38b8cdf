package unitdesk.exchange.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The font that comes with PDFBox, which has Latin, Greek and Cyrillic. Any other character is written as its number. */
final class Typeface {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDType0Font font;
    private final CmapLookup glyphs;

    Typeface(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            file.setEnableGsub(false);
            glyphs = file.getUnicodeCmapLookup();
            font = PDType0Font.load(document, file, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    float width(String drawable, float size) throws IOException {
        return font.getStringWidth(drawable) * size / 1000;
    }

    /** The text in lines that can be drawn and that fit the width. A word that is too long is broken, never cut. */
    List<String> wrap(String text, float size, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\r?\n", -1)) {
            String rest = drawable(paragraph);
            do {
                int end = fitting(rest, size, width);
                int blank = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
                end = blank > 0 ? blank : end;
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    private int fitting(String text, float size, float width) throws IOException {
        float used = 0;
        for (int end = 0; end < text.length(); end++) {
            used += width(text.substring(end, end + 1), size);
            if (used > width) {
                return Math.max(end, 1);
            }
        }
        return text.length();
    }

    private String drawable(String text) {
        StringBuilder drawable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(character -> drawable.append(
                        Character.isBmpCodePoint(character)
                                        && !Character.isISOControl(character)
                                        && glyphs.getGlyphId(character) > 0
                                ? Character.toString(character)
                                : String.format(Locale.ROOT, "<U+%04X>", character)));
        return drawable.toString();
    }
}
