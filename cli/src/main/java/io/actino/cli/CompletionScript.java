package io.actino.cli;

import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh, which the build puts into the archive. */
final class CompletionScript {
    /** Where picocli's script completes operands. They need the shell's completion of files, which it has turned off. */
    private static final String OPERANDS = "local positionals=\"\"";

    private CompletionScript() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("actino", RootCommand.whole())
                .replace(OPERANDS, OPERANDS + "; type compopt &>/dev/null && compopt -o default"));
    }
}
