import org.fusesource.jansi.internal.Kernel32;

/** Prints whether the console is in VT mode. */
public final class VtMode {
    public static void main(String[] args) {
        int[] mode = new int[1];
        Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE), mode);
        System.out.println((mode[0] & 4) != 0 ? "VT-on" : "VT-off");
    }
}
