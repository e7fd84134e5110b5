package io.actino.cli;

import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh, which the build puts into the archive. */
final class CompletionScript {
    private CompletionScript() {}

    /** Picocli's script turns off the shell's own completion of files, which is what the operands need. */
    private static final String OPERANDS = "local positionals=\"\"";

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("actino", RootCommand.whole())
                .replace(OPERANDS, OPERANDS + "; type compopt &>/dev/null && compopt -o default"));
    }
}
