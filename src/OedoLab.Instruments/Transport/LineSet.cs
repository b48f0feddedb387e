using System.Collections.Concurrent;

namespace OedoLab.Instruments.Transport;

/// <summary>Lets one thread wait on many lines. Whatever can block is done on a thread of its own.</summary>
internal abstract class LineSet : IDisposable
{
    private readonly ConcurrentQueue<Action> posted = new();
    private readonly Lock gate = new();
    private readonly List<Thread> closers = [];
    private readonly List<(string Path, Thread Thread)> workers = [];
    private bool disposed;

    public PortCatalogue Catalogue { get; init; } = PortCatalogue.OfThisMachine;

    public static LineSet ForThisSystem() => OperatingSystem.IsLinux() ? new PollLineSet() : new BlockingLineSet();

    /// <summary>From any thread: has the action run within <see cref="Serve"/>. False when it is too late for that.</summary>
    public bool Post(Action action)
    {
        lock (gate)
        {
            if (!disposed)
            {
                posted.Enqueue(action);
                Wake();
            }

            return !disposed;
        }
    }

    /// <summary>Waits until bytes arrive, something is posted or the time is up, and deals with what came.</summary>
    public void Serve(int timeoutMs)
    {
        Wait(timeoutMs);
        RunPosted();
    }

    /// <summary>An earlier opening or closing of the port has not ended, so this process itself may still hold it.</summary>
    public virtual bool IsBusyWith(string path) => workers.Exists(worker => worker.Path == path && worker.Thread.IsAlive);

    public virtual void BeginOpen(string path, LineSettings settings, Action<Line> opened, Action<string> failed) => WorkOn(path, () =>
    {
        try
        {
            var line = OpenAnyKind(path, settings);
            if (!Post(() => opened(line)))
            {
                CloseQuietly(line);
            }
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // Drivers fail with every kind of exception, and none may end the process.
            Post(() => failed((failure as PortException ?? PortException.Unusable(path, failure.Message)).Message));
        }
    });

    public virtual void Attach(Line line, ILineReceiver receiver)
    {
        line.Receiver = receiver;
        if (line is TcpLine connection)
        {
            RunUntilLost(line, () => connection.ReadAll(bytes => HandOver(line, bytes)));
        }
    }

    public virtual void BeginClose(Line line)
    {
        line.Receiver = null;
        closers.RemoveAll(closer => !closer.IsAlive);
        closers.Add(WorkOn(line.StablePath, () => CloseQuietly(line)));
    }

    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
        }

        RunPosted();

        // So that the ports can be opened again at once; the wait ends at the first that hangs.
        _ = closers.TrueForAll(closer => closer.Join(TimeSpan.FromSeconds(1)));
        Release();
    }

    /// <summary>Does a line's blocking reads or writes on a thread of their own.</summary>
    protected void RunUntilLost(Line line, Action work) => Start(() =>
    {
        work();
        Post(() => line.Receiver?.Lose());
    });

    /// <summary>From a line's reader. It waits for the bytes to be taken, so that a flood of them cannot fill the memory.</summary>
    protected void HandOver(Line line, byte[] bytes)
    {
        var taken = new TaskCompletionSource();
        var isPosted = Post(() =>
        {
            taken.SetResult();
            line.Receiver?.Receive(bytes);
        });
        if (isPosted)
        {
            taken.Task.Wait();
        }
    }

    /// <summary>Opens a serial port.</summary>
    protected abstract Line Open(string path, LineSettings settings);

    protected abstract void Wait(int timeoutMs);

    protected abstract void Wake();

    protected abstract void Release();

    private static Thread Start(Action work)
    {
        var thread = new Thread(() => work()) { IsBackground = true, Name = "Gauge port" };
        thread.Start();
        return thread;
    }

    private static void CloseQuietly(Line line)
    {
        try
        {
            line.Close();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // Closing a device that has gone fails in many ways, and nothing more can be done for it.
        }
    }

    private Thread WorkOn(string path, Action work)
    {
        workers.RemoveAll(worker => !worker.Thread.IsAlive);
        workers.Add((path, Start(work)));
        return workers[^1].Thread;
    }

    private Line OpenAnyKind(string path, LineSettings settings) => path switch
    {
        _ when path.StartsWith(MemoryLine.Prefix, StringComparison.Ordinal) => MemoryLine.Open(path, this),
        _ when TcpAddress.Of(path) is { } address => TcpLine.Open(address),
        _ => Open(path, settings),
    };

    // Only what is there already, so that a line that never pauses does not keep the others waiting.
    private void RunPosted()
    {
        for (var left = posted.Count; left > 0 && posted.TryDequeue(out var action); left--)
        {
            action();
        }
    }
}
