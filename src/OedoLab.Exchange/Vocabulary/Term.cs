namespace OedoLab.Exchange.Vocabulary;

/// <summary>A meaning that words in a file can have. Terms.txt lists the words for each, under the same name.</summary>
internal enum Term
{
    Time,
    Date,

    /// <summary>Movement that counts from zero, unlike a <see cref="Gauge"/>'s reading.</summary>
    Settlement,
    Gauge,
    Strain,
    Height,
    VoidRatio,
    Stress,

    /// <summary>A load that is not a stress, even where it has no unit.</summary>
    Force,
    Stage,
    Temperature,
    Test,

    /// <summary>With a number it heads a gauge's readings, and alone it tells gauges apart.</summary>
    Channel,
    Root,

    /// <summary>Marks a column as something else than it seems: root time, pore pressure, height of solids.</summary>
    Derived,
    Counter,
    Preferred,

    /// <summary>Without a unit of stress or force, its figures are a raw signal.</summary>
    LoadCell,
    Effective,

    /// <summary>In per cent this may be a strain or the degree of consolidation.</summary>
    Degree,
    Corrected,
    Average,
    Opening,
    Closing,

    /// <summary>Stands for a time or a stress of 0 in a table's first row.</summary>
    Unloaded,
    Lesser,
    Unloading,
    Change,
    Incremental,
    Filler,

    /// <summary>Follows a detail's name, as in "Height H0".</summary>
    Symbol,

    /// <summary>Stands between two figures, as in "1 of 6".</summary>
    Link,
    Ring,
    Assumed,

    /// <summary>Heads details that are of the specimen as it came out of the ring.</summary>
    AfterTest,
    Summary,

    Confinement,
    Shearing,
    OtherTest,
    ConstantRate,
    Oedometer,

    // Details, from here to the end. Those before TimeUnit are figures, and the rest may be text.
    InitialHeight,
    Diameter,
    InitialVoidRatio,
    InitialMass,
    FinalMass,
    DryMass,
    DryMassWithTare,
    TareMass,
    RingMass,
    WaterContent,
    FinalWaterContent,
    ParticleDensity,
    LiquidLimit,
    PlasticLimit,
    InitialReading,
    InSituStress,
    StageStress,
    Division,
    TimeUnit,
    Drainage,
    OneWay,
    ProjectName,
    ProjectId,
    Client,
    Borehole,
    Sample,
    Depth,
    Description,
}
