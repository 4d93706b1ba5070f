package weir.shell.gogo;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.threadio.ThreadIO;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Dispatcher;

/** Opens sessions on Gogo's runtime. */
@Component(service = Gogo.class)
public final class Gogo {
  private final BundleContext context;
  private final CommandProcessor processor;
  private final ThreadIO threads;
  private final GogoCommands commands;

  @Activate
  public Gogo(
      BundleContext context,
      @Reference CommandProcessor processor,
      @Reference ThreadIO threads,
      @Reference GogoCommands commands) {
    this.commands = commands;
    this.threads = threads;
    this.context = context;
    this.processor = processor;
  }

  /**
   * Opens a session. From then on, what this thread and its offspring print goes to {@code err}.
   *
   * @param out where the console's results go; closing it must do nothing
   * @param err where the console's messages go; closing it must do nothing
   */
  public Session open(
      Dispatcher dispatcher, ShellConsole console, OutputStream out, OutputStream err) {
    commands.start();
    // Felix's commands take bundles, which this finds by number.
    context.registerService(Converter.class, new Converters(context), null);
    StrayOutput stray = new StrayOutput(threads, err);
    stray.divert();
    return new Session(
        () ->
            processor.createSession(
                InputStream.nullInputStream(), out, Streams.withoutPipeReports(err)),
        new BundleCommands(context, console),
        stray,
        dispatcher,
        console);
  }
}
