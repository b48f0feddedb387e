namespace OedoLab.Acquisition.Judging;

/// <summary>The median of a few samples, with what the stage's curve up to it foretells.</summary>
internal readonly record struct CurvePoint(long TimeUs, double Mm, Forecast Forecast = default);
