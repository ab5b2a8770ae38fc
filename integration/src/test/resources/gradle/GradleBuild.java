import java.io.File;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.file.FileType;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.testfixtures.ProjectBuilder;
import org.gradle.work.ChangeType;
import org.gradle.work.FileChange;
import org.gradle.work.InputChanges;

/**
 * Runs Gradle's JavaCompile in this JVM. The jar of Gradle's API has no launcher, so this program
 * tells the task which file has changed; what to compile and delete is the task's own choice.
 *
 * <p>Arguments: the project, Gradle's home, the class path, the processor path, and the changed
 * source, which is empty for the first build.
 */
public class GradleBuild {
  public static void main(String[] args) {
    int status = 1;
    try {
      compile(new File(args[0]), new File(args[1]), args[2], args[3], args[4]);
      status = 0;
    } catch (ReflectiveOperationException | RuntimeException e) {
      e.printStackTrace();
    } finally {
      System.exit(status); // Gradle's threads would keep the JVM alive.
    }
  }

  private static void compile(
      File folder, File home, String classPath, String processorPath, String changed)
      throws ReflectiveOperationException {
    Project project =
        ProjectBuilder.builder().withProjectDir(folder).withGradleUserHomeDir(home).build();
    project.getGradle().getStartParameter().setOffline(true);
    project.getPluginManager().apply("java");
    project.getDependencies().add("implementation", files(project, classPath));
    project.getDependencies().add("annotationProcessor", files(project, processorPath));
    JavaCompile task = (JavaCompile) project.getTasks().getByName("compileJava");
    File classes = project.mkdir(task.getDestinationDirectory());
    File generated = project.mkdir(task.getOptions().getGeneratedSourceOutputDirectory());
    task.getOutputs().setPreviousOutputFiles(project.files(classes, generated).getAsFileTree());
    var action = JavaCompile.class.getDeclaredMethod("compile", InputChanges.class);
    action.setAccessible(true);
    action.invoke(task, new Changes(changed, project.file("src/main/java/" + changed)));
  }

  private static FileCollection files(Project project, String path) {
    return project.files(List.of(path.split(File.pathSeparator)));
  }

  private record Changes(String getNormalizedPath, File getFile) implements InputChanges, FileChange {
    @Override
    public boolean isIncremental() {
      return !getNormalizedPath.isEmpty();
    }

    @Override
    public Iterable<FileChange> getFileChanges(FileCollection input) {
      return input.contains(getFile) ? List.of(this) : List.of();
    }

    @Override
    public Iterable<FileChange> getFileChanges(Provider<? extends FileSystemLocation> input) {
      return List.of();
    }

    @Override
    public ChangeType getChangeType() {
      return ChangeType.MODIFIED;
    }

    @Override
    public FileType getFileType() {
      return FileType.FILE;
    }
  }
}
