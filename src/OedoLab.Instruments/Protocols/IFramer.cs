namespace OedoLab.Instruments.Protocols;

/// <summary>Cuts bytes into frames, in bounded memory. A frame is text with one character for each byte.</summary>
internal interface IFramer
{
    bool IsMidFrame { get; }

    /// <summary>The last frame itself says that it answers an earlier request than the latest.</summary>
    bool WasOutOfTurn => false;

    /// <summary>Returns the frame that this byte completes, or null.</summary>
    string? Push(byte value);

    /// <summary>Returns the bytes to send for a request. An adapter's echo of them will be dropped.</summary>
    string Prepare(string request);

    void Clear();
}
