package dev.sextant.app.cli;

/** Runs a command in a process of its own, as the real main class does where there is no display. */
final class CommandMain {
    private CommandMain() {}

    public static void main(String[] arguments) {
        System.exit(new Cli(Terminal.ofProcess(), (target, headers) -> false).run(arguments));
    }
}
