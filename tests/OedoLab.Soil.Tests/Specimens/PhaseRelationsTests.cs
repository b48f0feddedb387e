using OedoLab.Soil.Findings;
using OedoLab.Soil.Specimens;

namespace OedoLab.Soil.Tests.Specimens;

public sealed class PhaseRelationsTests
{
    // Formulas: V = 88.357 cm³, solids 120/2.7 = 44.444 cm³, voids 43.913 cm³, water 42 g.
    private static readonly Specimen Weighed = new()
    {
        HeightMm = 20,
        DiameterMm = 75,
        InitialMassG = 162,
        DryMassG = 120,
        ParticleDensityMgPerM3 = 2.7
    };

    [Fact]
    public void Masses_and_dimensions_give_every_relation()
    {
        var phases = PhaseRelations.Initial(Weighed);

        Near.Absolute(0.98804, phases.VoidRatio, 1e-5);
        Near.Absolute(35, phases.WaterContentPercent, 1e-9);
        Near.Absolute(1.8335, phases.BulkDensityMgPerM3, 1e-4);
        Near.Absolute(1.3581, phases.DryDensityMgPerM3, 1e-4);
        Near.Absolute(95.64, phases.SaturationPercent, 0.01);
        Assert.Empty(PhaseRelations.Doubts(Weighed));
    }

    [Fact]
    public void Before_drying_the_water_content_stands_in_for_the_dry_mass() =>
        Near.Absolute(0.98804, PhaseRelations.Initial(Weighed with { DryMassG = null, InitialWaterContentPercent = 35 }).VoidRatio, 1e-5);

    [Fact]
    public void The_final_state_follows_from_the_last_reading()
    {
        var test = MadeStage.TestOf([new(0, 0), new(86400, 2)]) with { Specimen = Weighed with { FinalMassG = 155 } };

        var final = TestReduction.Reduce(test).Final;

        // 79.522 cm³ is left, with 35.077 cm³ of voids and 35 g of water.
        Near.Absolute(0.78924, final.VoidRatio, 1e-5);
        Near.Absolute(99.78, final.SaturationPercent, 0.01);
    }

    [Theory]
    [InlineData(21, Severity.Note)]
    [InlineData(25, Severity.Warning)]
    public void Trimmings_a_little_wetter_than_the_voids_allow_are_ordinary(double waterPercent, Severity expected) => Assert.Equal(
        expected,
        Assert.Single(PhaseRelations.Doubts(
            new Specimen { InitialVoidRatio = 0.5, ParticleDensityMgPerM3 = 2.65, InitialWaterContentPercent = waterPercent })).Severity);

    [Fact]
    public void Measurements_that_cannot_all_be_true_are_questioned() => Assert.All(
        [Weighed with { InitialMassG = 180 }, Weighed with { DryMassG = 260, InitialMassG = 300 }, Weighed with { InitialVoidRatio = 1.3 },
            Weighed with { ParticleDensityMgPerM3 = 27 }],
        specimen => Assert.NotEmpty(PhaseRelations.Doubts(specimen)));
}
