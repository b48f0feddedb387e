using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Judging;

/// <summary>A change in the gauge's reading that was not the soil's, between two readings, and how to undo it.</summary>
internal sealed record GaugeFault(RawReading Before, RawReading First, Finding Finding, Correction Correction);
