namespace OedoLab.Instruments.Protocols;

/// <summary>Sends RTU requests with Modbus TCP's header in place of their CRC, and hands the replies on as RTU frames.</summary>
internal sealed class ModbusTcpFramer : IFramer
{
    /// <summary>The transaction, a zero and the length of the rest, each in two bytes with the high one first.</summary>
    public const int HeaderLength = 6;

    // A unit, a function and an exception code; or a unit, a function, a count and two registers.
    private const int ShortestReply = 3, LongestReply = 7;

    private string tail = "";
    private int transaction;
    private bool isAnswered;

    public bool IsMidFrame => tail.Length > 0;

    public bool WasOutOfTurn { get; private set; }

    public static string Wrap(int transaction, string rtuFrame) =>
        $"{(char)(transaction >> 8)}{(char)(transaction & 0xFF)}\0\0\0{(char)(rtuFrame.Length - 2)}{rtuFrame[..^2]}";

    public static int TransactionOf(string frame) => (frame[0] << 8) | frame[1];

    public string Prepare(string request)
    {
        transaction = (transaction + 1) & 0xFFFF;
        isAnswered = false;
        return Wrap(transaction, request);
    }

    public string? Push(byte value)
    {
        tail += (char)value;
        while (tail.Length >= HeaderLength && tail is not [_, _, '\0', '\0', '\0', >= (char)ShortestReply and <= (char)LongestReply, ..])
        {
            tail = tail[1..];
        }

        if (tail.Length < HeaderLength || tail.Length < HeaderLength + tail[HeaderLength - 1])
        {
            return null;
        }

        WasOutOfTurn = isAnswered || TransactionOf(tail) != transaction;
        isAnswered |= !WasOutOfTurn;
        var frame = Modbus.Seal(tail[HeaderLength..]);
        Clear();
        return frame;
    }

    public void Clear() => tail = "";
}
