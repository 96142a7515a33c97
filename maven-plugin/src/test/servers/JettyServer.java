package example;

import java.net.InetSocketAddress;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;

/** Serves the sample's war on loopback, at the port that its argument names. */
public class JettyServer {
  public static void main(String[] args) throws Exception {
    Server server = new Server(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])));
    server.setHandler(new WebAppContext("target/site-1.war", "/"));
    server.start();
  }
}
