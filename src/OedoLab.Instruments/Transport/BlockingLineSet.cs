namespace OedoLab.Instruments.Transport;

/// <summary>Any system: each port has a thread that reads and one that writes.</summary>
internal class BlockingLineSet : LineSet
{
    private readonly AutoResetEvent wake = new(false);

    public override void Attach(Line line, ILineReceiver receiver)
    {
        base.Attach(line, receiver);
        if (line is BlockingLine blocking)
        {
            RunUntilLost(line, () => blocking.ReadAll(bytes => HandOver(line, bytes)));
            RunUntilLost(line, blocking.WriteAll);
        }
    }

    protected override Line Open(string path, LineSettings settings)
    {
        try
        {
            return new BlockingLine(path, SerialSetup.Open(path, settings));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw failure switch
            {
                _ when failure is FileNotFoundException || PortCatalogue.DeviceAt(path) is null => PortException.Missing(path),
                IOException => PortException.Unusable(path, failure.Message),
                _ when OperatingSystem.IsWindows() => PortException.InUse(path),
                _ => PortException.Unusable(path, "it is in use, or this account may not open it"),
            };
        }
    }

    protected override void Wait(int timeoutMs) => wake.WaitOne(timeoutMs);

    protected override void Wake() => wake.Set();

    protected override void Release() => wake.Dispose();
}
