package io.actino.cli;

import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh, which the build puts into the archive. */
final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("actino", RootCommand.whole()));
    }
}
