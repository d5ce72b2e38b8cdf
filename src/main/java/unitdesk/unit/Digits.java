package unitdesk.unit;

/** Strings of the ASCII digits. */
public final class Digits {
    private Digits() {}

    /** Whether the text has at least one character, and only digits. */
    public static boolean only(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Adds or removes leading zeros to reach the width. A number that needs more digits keeps them. */
    public static String toWidth(String digits, int width) {
        int start = 0;
        while (digits.length() - start > width && digits.charAt(start) == '0') {
            start++;
        }
        return "0".repeat(Math.max(0, width - digits.length())) + digits.substring(start);
    }
}
