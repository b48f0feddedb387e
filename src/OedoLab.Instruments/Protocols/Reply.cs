namespace OedoLab.Instruments.Protocols;

/// <summary>What one line or frame from a gauge means.</summary>
internal readonly record struct Reply(ReplyKind Kind)
{
    public static readonly Reply Ignored = new(ReplyKind.Ignored);

    public static readonly Reply Absent = new(ReplyKind.Absent);

    public static readonly Reply Noise = new(ReplyKind.Noise)
    {
        Reason = "What the gauge sends cannot be read. Check the protocol, the line settings and the cable.",
    };

    public static readonly Reply OutOfRange = new(ReplyKind.OutOfRange)
    {
        Reason = "The gauge is out of its range. Check its travel and reset it on its stand.",
    };

    public double Value { get; init; }

    public GaugeUnit? Unit { get; init; }

    /// <inheritdoc cref="GaugeSample.IsSignal"/>
    public bool IsSignal { get; init; }

    public string Reason { get; init; } = "";

    /// <summary>The address or channel that the reply names; null when it names none.</summary>
    public int? Sender { get; init; }

    /// <summary>Where the grammar is loose, the layout of the line, which is trusted only once it repeats; otherwise 0.</summary>
    public int Layout { get; init; }

    public static Reply Of(double value, GaugeUnit? unit = null) => new(ReplyKind.Value) { Value = value, Unit = unit };

    public static Reply Error(string reason) => new(ReplyKind.Error) { Reason = reason };
}

internal enum ReplyKind
{
    /// <summary>Not in the protocol's grammar.</summary>
    Noise,

    /// <summary>Well formed, but meant for another gauge.</summary>
    Ignored,

    /// <summary>A gateway says that the gauge did not answer it.</summary>
    Absent,

    /// <summary>An error message, or a value that is not the live position.</summary>
    Error,
    OutOfRange,
    Value,
}
