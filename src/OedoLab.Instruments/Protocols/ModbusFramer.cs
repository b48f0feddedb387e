namespace OedoLab.Instruments.Protocols;

/// <summary>Finds Modbus replies by length and CRC, because USB adapters blur the pauses between frames.</summary>
internal sealed class ModbusFramer : IFramer
{
    // An exception, one register and two registers.
    private static readonly int[] ReplyLengths = [9, 7, 5];
    private string tail = "";
    private string echo = "";

    public bool IsMidFrame => tail.Length > 0;

    public string? Push(byte value)
    {
        tail = (tail.Length < ReplyLengths[0] ? tail : tail[1..]) + (char)value;
        if (echo.Length > 0 && tail.EndsWith(echo, StringComparison.Ordinal))
        {
            Clear();
        }

        foreach (var length in ReplyLengths)
        {
            // The first seven bytes of some requests are a valid reply.
            if (tail.Length >= length && tail[^length..] is var frame && Modbus.IsReply(frame)
                && !echo.StartsWith(frame, StringComparison.Ordinal))
            {
                Clear();
                return frame;
            }
        }

        return null;
    }

    public string Prepare(string request) => echo = request;

    public void Clear() => tail = "";
}
