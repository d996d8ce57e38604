package org.tutti.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tutti.cli.flags.Parser;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man page and the shell completion, during the build, from the models of the help. */
public final class ShellFiles {
  private ShellFiles() {}

  /** Takes the {@code share} folder to fill, and the version. */
  public static void main(String[] arguments) throws IOException {
    Map<String, CommandLine> commands = new LinkedHashMap<>();
    Commands.ALL.forEach(type -> commands.put(Commands.name(type), Parser.model(type)));
    Path share = Path.of(arguments[0]);
    write(share.resolve("man/man1/tutti.1"), ManPage.of(commands, arguments[1]));

    CommandLine tutti = Parser.model(Commands.ALL.get(0)).setCommandName("tutti");
    commands.forEach((word, command) -> tutti.addSubcommand(word, command.setCommandName(word)));
    write(share.resolve("bash-completion/completions/tutti"), AutoComplete.bash("tutti", tutti));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
