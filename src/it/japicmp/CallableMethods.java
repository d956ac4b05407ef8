import java.lang.reflect.Method;

/**
 * Lists the methods that a program can call on some types, the inherited ones too. japicmp misses a method that goes
 * from a superclass which is no part of the API.
 */
public final class CallableMethods {
    private CallableMethods() {}

    public static void main(String[] typeNames) throws ClassNotFoundException {
        for (String name : typeNames) {
            for (Method method : Class.forName(name, false, ClassLoader.getSystemClassLoader())
                    .getMethods()) {
                StringBuilder line = new StringBuilder(name + "." + method.getName());
                for (Class<?> parameter : method.getParameterTypes()) {
                    line.append(' ').append(parameter.getTypeName());
                }
                line.append(": ").append(method.getReturnType().getTypeName());
                if (!line.toString().contains(".internal.")) {
                    System.out.println(line);
                }
            }
        }
    }
}
