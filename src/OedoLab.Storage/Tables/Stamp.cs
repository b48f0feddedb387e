namespace OedoLab.Storage.Tables;

/// <summary>Who did something, and when.</summary>
public sealed record Stamp(string By, DateTimeOffset At);

/// <summary>The last change to a stage or to a test's details.</summary>
/// <param name="Version">The version that it gave the test.</param>
/// <param name="Withdrawal">When the change was that an upgrade of the methods took back the stage's acceptance.</param>
internal sealed record LastEdit(long Version, string By, DateTimeOffset At, Withdrawal? Withdrawal = null);
