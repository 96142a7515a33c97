package io.lzfa.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The folder that the war plugin packs. Only that plugin knows what its filters, excludes and
 * overlays make of the sources, so it is asked to fill the folder first.
 */
record ExplodedWar(Path folder) {
  private static final String WAR_PLUGIN = "org.apache.maven.plugins:maven-war-plugin";

  /** Runs {@code war:exploded} with the settings under which the war will be packed. */
  static ExplodedWar make(MavenSession session, LifecycleExecutor maven, MojoExecution caller)
      throws MojoExecutionException {
    MavenProject project = session.getCurrentProject();
    Plugin plugin = project.getPlugin(WAR_PLUGIN);
    String goal = WAR_PLUGIN + ":" + plugin.getVersion() + ":exploded@default-war";
    try {
      List<MojoExecution> steps = maven.calculateExecutionPlan(session, goal).getMojoExecutions();
      MojoExecution fork = new MojoExecution(caller.getMojoDescriptor(), caller.getExecutionId());
      fork.setForkedExecutions(
          project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion(), steps);
      maven.executeForkedExecutions(fork, session);

      MojoExecution exploded = steps.get(0);
      Xpp3Dom setting = exploded.getConfiguration().getChild("webappDirectory");
      String expression =
          Objects.requireNonNullElse(setting.getValue(), setting.getAttribute("default-value"));
      Object folder =
          new PluginParameterExpressionEvaluator(session, exploded).evaluate(expression);
      return new ExplodedWar(project.getBasedir().toPath().resolve(folder.toString()));
    } catch (Exception e) { // Maven declares a dozen kinds.
      throw new MojoExecutionException("cannot lay out the war: " + e.getMessage(), e);
    }
  }

  /** Whether a container would never send this file of the folder. */
  boolean hides(Path file) throws IOException {
    Path root = folder.toRealPath();
    return file.startsWith(root.resolve("WEB-INF")) || file.startsWith(root.resolve("META-INF"));
  }

  /**
   * Removes the folder's copies of outputs among the classes. The war plugin copies them anew, but
   * would keep those that have gone.
   */
  void dropCopies(List<Path> outputs, Path classes) throws IOException {
    Path root = Files.exists(classes) ? classes.toRealPath() : classes;
    for (Path output : outputs) {
      if (output.startsWith(root)) {
        Files.deleteIfExists(folder.resolve("WEB-INF/classes").resolve(root.relativize(output)));
      }
    }
  }
}
