using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using OedoLab.Access;
using OedoLab.Acquisition.Operations;
using OedoLab.Pages.Controls;
using OedoLab.Sheets;
using OedoLab.Soil;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;
using OedoLab.Storage;
using OedoLab.Storage.Tables;

namespace OedoLab.Pages.Review.TimeCurves;

public sealed partial class StagePage(NavigationManager navigation, IJSRuntime script)
{
    private static readonly (Tab Tab, string Name)[] Tabs =
        [(Tab.Constructions, "Constructions"), (Tab.Creep, "Creep"), (Tab.Readings, "Load and readings")];

    private static readonly string[] UsualReasons =
    [
        "Bedding at the start of the stage", "The line missed the straight part", "The gauge was knocked", "The load went on late",
        "Misread dial", "Back to the automatic construction",
    ];

    private readonly PageAction action = new();
    private TestView test = null!;
    private TestResult result = null!;
    private StageReview review = null!;
    private DraftBar bar = null!;
    private Tab tab;

    private enum Tab
    {
        Constructions,
        Creep,
        Readings,
    }

    [Parameter]
    public long Id { get; set; }

    [Parameter]
    public int Number { get; set; }

    /// <summary>The tab to open on: creep or readings.</summary>
    [SupplyParameterFromQuery]
    public string? View { get; set; }

    [Inject]
    private TestService Tests { get; set; } = null!;

    [Inject]
    private StageService Stages { get; set; } = null!;

    [Inject]
    private SheetService Sheets { get; set; } = null!;

    [Inject]
    private CurrentPerson Person { get; set; } = null!;

    private StageView Stored => test.Stages.First(stage => stage.Number == Number);

    private bool IsRunning => test.Status == TestStatus.Running && Stored.State != StageState.Ended;

    // A point of an imported compression curve has nothing to review.
    private int? NextToReview =>
        result.Stages.FirstOrDefault(stage => stage.Number > Number && stage is not { ReadingCount: 0, Reported: not null })?.Number;

    // What importing or logging doubted about the whole test, such as its clock or its units, bears on every stage.
    private IEnumerable<Finding> DoubtsOnTheRecord => result.Record.Findings.Where(finding => finding.Severity != Severity.Note);

    // The test says once, for all its stages, why they have no cv or no mv.
    private IEnumerable<Finding> WhatIsMissing =>
        result.Findings.Where(finding => finding.Code == "no-height" || (finding.Code == "no-stress" && review.Result.StressKPa is null));

    private bool IsFrozen => test.IsFrozen;

    protected override void OnParametersSet()
    {
        tab = View switch { "creep" => Tab.Creep, "readings" => Tab.Readings, _ => tab };
        Reload();
    }

    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? ReviewScript.LoadAsync(script).AsTask() : Task.CompletedTask;

    private static string Load(StageResult stage) => stage switch
    {
        { StressKPa: null } => "stress not given",
        { Kind: StageKind.Flooding } => $"flooded at {Figures.Plain(stage.StressKPa)} kPa",
        { Kind: StageKind.SwellingPressure } => $"swelling pressure {Figures.Plain(stage.StressKPa)} kPa",
        { StartStressKPa: null } => $"{Figures.Plain(stage.StressKPa)} kPa",
        _ => $"{Figures.Plain(stage.StartStressKPa)} → {Figures.Plain(stage.StressKPa)} kPa",
    };

    private void Reload()
    {
        // The version is read first, so that it is never newer than what is shown.
        var view = Tests.Get(Id);
        var reduced = Sheets.Result(Id);
        var index = reduced.Stages.ToList().FindIndex(stage => stage.Number == Number);
        if (index < 0 || view.Stages.All(stage => stage.Number != Number))
        {
            throw new NotFoundException($"Test {Id} has no stage {Number} that has started.");
        }

        test = view;
        result = reduced;
        review = new StageReview(reduced, index);
        action.Refusal = null;
    }

    /// <summary>For a change that may have removed the last stage, and with it this page's own.</summary>
    private void ReloadOrLeave()
    {
        var last = Tests.Get(Id).Stages.LastOrDefault(stage => stage.State != StageState.Armed);
        if (Number <= last?.Number)
        {
            Reload();
        }
        else
        {
            Go(last?.Number);
        }
    }

    private int? Beside(int places) =>
        result.Stages.ElementAtOrDefault(result.Stages.TakeWhile(stage => stage.Number != Number).Count() + places)?.Number;

    private void Go(int? number) => navigation.NavigateTo(number is null ? $"/tests/{Id}" : $"/tests/{Id}/stages/{number}");

    private void Edit(Action edit) => action.Run(edit);

    private void RequireSaved()
    {
        if (review.Draft.IsChanged)
        {
            throw new RefusalException("Save or discard the changes to the constructions first.");
        }
    }

    private void Save(string reason)
    {
        Stages.Update(Id, Number, stage => stage with { Picks = review.Picks }, Person.Author(reason), test.Version);
        Reload();
    }

    private async Task AcceptAsync()
    {
        if (await bar.SaveAsync() && action.Run(() => Stages.Accept(Id, Number, Person.Author(), test.Version)))
        {
            Go(NextToReview);
        }
    }
}
