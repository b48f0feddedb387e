using System.Text;

namespace OedoLab.Instruments.Protocols;

/// <summary>Lines that end in CR, LF or both.</summary>
internal sealed class LineFramer : IFramer
{
    /// <summary>Stands for a line that was too long to keep. No grammar accepts it.</summary>
    public const string Overlong = "\0";

    private readonly byte[] line = new byte[512];
    private int length;
    private string echo = "";

    public bool IsMidFrame => length > 0;

    public string? Push(byte value)
    {
        if (value is not ((byte)'\r' or (byte)'\n'))
        {
            if (length < line.Length)
            {
                line[length++] = value;
            }

            return null;
        }

        var text = length == line.Length ? Overlong : Encoding.Latin1.GetString(line, 0, length);
        var isDropped = length == 0 || text == echo;
        Clear();
        return isDropped ? null : text;
    }

    public string Prepare(string request)
    {
        echo = request.Trim('\r', '\n');
        return request;
    }

    public void Clear() => length = 0;
}
