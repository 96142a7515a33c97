package example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Serves the sample on loopback, at the port that its argument names. */
@SpringBootApplication
public class SpringServer {
  public static void main(String[] args) {
    SpringApplication.run(
        SpringServer.class, "--server.address=127.0.0.1", "--server.port=" + args[0]);
  }
}
