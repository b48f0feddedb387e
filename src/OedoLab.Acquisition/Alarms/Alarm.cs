namespace OedoLab.Acquisition.Alarms;

/// <summary>A condition that needs someone. It lasts as long as its cause.</summary>
/// <param name="FrameId">Null when it concerns the whole service.</param>
public sealed record Alarm(string Code, string Message, long? FrameId = null, string? Frame = null, long? TestId = null)
{
    public DateTimeOffset Since { get; init; }
}

/// <summary>What a webhook receives, and what an e-mail says.</summary>
internal sealed record AlarmNotice(AlarmChange Change, Alarm Alarm)
{
    /// <summary>One line; chat services show a member of this name.</summary>
    public string Text => $"{Sender()}: {(Change == AlarmChange.Cleared ? "cleared: " : "")}{Alarm.Message}";

    public string Sender() => Alarm.Frame is null ? "OedoLab" : $"OedoLab, {Alarm.Frame}";

    public string Details() => $"Since {Alarm.Since:u}{(Alarm.TestId is { } id ? $", test {id}" : "")}";
}

internal enum AlarmChange
{
    Raised,
    Cleared,
}
