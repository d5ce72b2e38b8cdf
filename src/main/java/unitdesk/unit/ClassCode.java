package unitdesk.unit;

/** A classification or statistical code: four digits. */
public record ClassCode(String digits) implements Comparable<ClassCode> {
    public ClassCode {
        if (digits.length() != 4 || !Digits.only(digits)) {
            throw new IllegalArgumentException("A class code has four digits");
        }
    }

    @Override
    public int compareTo(ClassCode other) {
        return digits.compareTo(other.digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
