namespace OedoLab.Acquisition.Judging;

/// <summary>The changes of a gauge's reading that would be no surprise.</summary>
internal readonly record struct MovementRange(double LowMm, double HighMm)
{
    public MovementRange Widened(double byMm) => new(LowMm - byMm, HighMm + byMm);

    public bool Holds(double movedMm) => movedMm >= LowMm && movedMm <= HighMm;

    /// <summary>How far a movement goes past the range, upwards for a sign of 1 and downwards for -1; negative if it does not.</summary>
    public double ExcessMm(double movedMm, int sign) => sign > 0 ? movedMm - HighMm : LowMm - movedMm;
}
