namespace OedoLab.Instruments.Transport;

/// <summary>An open serial port, or a connection that stands for one.</summary>
internal abstract class Line(string path)
{
    private readonly string? device = PortCatalogue.DeviceAt(path);

    /// <summary>The name under which the same adapter is found after it has been renumbered.</summary>
    public string StablePath { get; init; } = path;

    /// <summary>Null until the line is attached, and once it is being closed.</summary>
    public ILineReceiver? Receiver { get; set; }

    /// <summary>A port can stay open, and deaf, after its name has gone or passed to another device.</summary>
    public virtual bool IsStillAt(string name) => PortCatalogue.DeviceAt(name) == device;

    /// <summary>Never blocks. Bytes that do not fit are dropped, and the request then times out like any other.</summary>
    public abstract void Write(byte[] bytes);

    /// <summary>May block, for ever with some drivers.</summary>
    public abstract void Close();
}
