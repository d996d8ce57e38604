package org.tutti.cluster.file;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tutti.formats.formula.InputException;

/**
 * Where a node listens for others that join. It takes jobs and clauses on a second port.
 *
 * @param text as the user wrote it, which is also the node's name
 */
public record Address(String text, InetAddress host, int port) {
  public static final int SECOND_PORT_OFFSET = 100;

  private static final int HIGHEST_PORT = 65_535 - SECOND_PORT_OFFSET;
  private static final int PROBE_MILLISECONDS = 500;
  private static final Pattern FORM = Pattern.compile("(\\[.+]|[^:\\s]+):([0-9]{1,5})");
  private static final Pattern PLAINLY_LOCAL =
      Pattern.compile("(?i)(\\[.+]|[0-9.]+|.*localhost.*):[0-9]+");

  public static Address parse(String text) throws InputException {
    Matcher parts = FORM.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > HIGHEST_PORT) {
      throw new InputException(
          "'" + text + "' is not HOST:PORT with a port from 1 to " + HIGHEST_PORT);
    }
    try {
      InetAddress host = InetAddress.getByName(parts.group(1));
      if (host.isAnyLocalAddress() || host.isMulticastAddress()) {
        throw new InputException("'" + text + "' is not the address of one machine");
      }
      return new Address(text, host, port);
    } catch (UnknownHostException unknown) {
      throw new InputException("the host of '" + text + "' is unknown");
    }
  }

  public boolean isLoopback() {
    return host.isLoopbackAddress();
  }

  /** Returns whether a name hides that it is loopback. Debian gives a machine's own 127.0.1.1. */
  boolean isLoopbackByHostName() {
    return isLoopback() && !PLAINLY_LOCAL.matcher(text).matches();
  }

  /** Returns whether this machine has the address, and both its ports are free. */
  public boolean isFree() {
    return canBind(port) && canBind(port + SECOND_PORT_OFFSET);
  }

  /** Returns where the node takes jobs and clauses. */
  public InetSocketAddress second() {
    return new InetSocketAddress(host, port + SECOND_PORT_OFFSET);
  }

  public boolean answers() {
    return takesConnections(new InetSocketAddress(host, port));
  }

  public static boolean takesConnections(InetSocketAddress address) {
    try (Socket socket = new Socket()) {
      socket.connect(address, PROBE_MILLISECONDS);
      return true;
    } catch (IOException silent) {
      return false;
    }
  }

  /** Returns it with the host as a number, in brackets where it has colons. */
  public String numeric() {
    String number = host.getHostAddress();
    return (number.contains(":") ? "[" + number + "]" : number) + ":" + port;
  }

  private boolean canBind(int number) {
    try (ServerSocket socket = new ServerSocket(number, 1, host)) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
