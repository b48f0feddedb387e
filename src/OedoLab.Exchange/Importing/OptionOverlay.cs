using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Importing;

/// <summary>Lays what the user gave over what the file says.</summary>
internal static class OptionOverlay
{
    public static void Validate(ImportOptions options)
    {
        options.Specimen.Validate();
        Units.OfTimeOption(options);
        Units.OfReadingOption(options);
        Units.OfStressOption(options);
        if (options.DivisionMm is { } division && !(division is > 0 and <= 1))
        {
            throw new RefusalException($"A dial division of {division} mm is not possible. Give --division in mm, such as 0.01 or 0.002.");
        }

        if (options.IntervalS is { } interval && !(interval > 0))
        {
            throw new RefusalException($"Readings cannot be {interval} s apart. Give --interval in seconds, such as 10.");
        }

        if (options.StressesKPa.Any(stress => !double.IsFinite(stress) || stress < 0))
        {
            throw new RefusalException("A stress must be 0 kPa or more. Correct --stress.");
        }

        if (options.TemperatureC is { } temperature && !(temperature is >= 0 and <= 100))
        {
            throw new RefusalException($"Pore water is not liquid at {temperature} °C. Give --temperature from 0 to 100.");
        }
    }

    public static TestRecord Apply(TestRecord record, ImportOptions options)
    {
        RequireSameScale(record, options.Specimen);
        var stresses = StressesFor(record.Stages.Count, options);
        return record with
        {
            Specimen = Apply(record.Specimen, options.Specimen),
            Conventions = new TestConventions
            {
                Standard = options.Standard ?? record.Conventions.Standard,
                Drainage = options.Drainage ?? record.Conventions.Drainage,
                VoidRatioBasis = options.VoidRatioBasis ?? record.Conventions.VoidRatioBasis,
            },
            Stages =
            [
                .. record.Stages.Select((stage, i) => stage with
                {
                    StressKPa = stresses?[i] ?? stage.StressKPa,
                    TemperatureC = options.TemperatureC ?? stage.TemperatureC,
                }),
            ],
        };
    }

    /// <summary>A reader scales strains by the values given, but a record that OedoLab wrote has been scaled already.</summary>
    private static void RequireSameScale(TestRecord record, Specimen given)
    {
        var movement = record.ReadAs?.Movement ?? SourceMovement.AsGiven;
        var (heightMm, voidRatio) = (record.Specimen.HeightMm, record.Specimen.InitialVoidRatio);
        if ((movement != SourceMovement.AsGiven && (given.HeightMm ?? heightMm) != heightMm)
            || (movement == SourceMovement.VoidRatio && (given.InitialVoidRatio ?? voidRatio) != voidRatio))
        {
            throw new RefusalException(
                $"These settlements were worked out for a specimen {heightMm} mm high from strains or void ratios, "
                + "so another --height or --e0 would falsify them. Read the original file with the true values.");
        }
    }

    private static IReadOnlyList<double>? StressesFor(int stages, ImportOptions options) => options.StressesKPa.Count switch
    {
        0 => null,
        var given when given == stages => options.StressesKPa,
        var given => throw new RefusalException(
            $"--stress gives {Phrases.Count(given, "value")}, but the test has {Phrases.Count(stages, "stage")}. "
            + "Give one for each stage, with commas between them."),
    };

    private static Specimen Apply(Specimen file, Specimen given) => new()
    {
        HeightMm = given.HeightMm ?? file.HeightMm,
        HeightIsNominal = given.HeightMm is null && file.HeightIsNominal,
        DiameterMm = given.DiameterMm ?? file.DiameterMm,
        InitialVoidRatio = given.InitialVoidRatio ?? file.InitialVoidRatio,
        InitialMassG = given.InitialMassG ?? file.InitialMassG,
        FinalMassG = given.FinalMassG ?? file.FinalMassG,
        DryMassG = given.DryMassG ?? file.DryMassG,
        InitialWaterContentPercent = given.InitialWaterContentPercent ?? file.InitialWaterContentPercent,
        FinalWaterContentPercent = given.FinalWaterContentPercent ?? file.FinalWaterContentPercent,
        ParticleDensityMgPerM3 = given.ParticleDensityMgPerM3 ?? file.ParticleDensityMgPerM3,
        ParticleDensityIsAssumed = given.ParticleDensityIsAssumed
            || (given.ParticleDensityMgPerM3 is null && file.ParticleDensityIsAssumed),
        LiquidLimitPercent = given.LiquidLimitPercent ?? file.LiquidLimitPercent,
        PlasticLimitPercent = given.PlasticLimitPercent ?? file.PlasticLimitPercent,
        InSituStressKPa = given.InSituStressKPa ?? file.InSituStressKPa,
    };
}
