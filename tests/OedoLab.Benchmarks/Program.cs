using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

if (args is ["accuracy"])
{
    OedoLab.Benchmarks.CvAccuracy.Run();
    return;
}

if (args is ["steadiness", .. var files])
{
    OedoLab.Benchmarks.CvSteadiness.Run(files);
    return;
}

if (args is ["month"])
{
    OedoLab.Benchmarks.MonthOfLogging.Run();
    return;
}

if (args is ["healthy", var frames, var firstSeed])
{
    OedoLab.Benchmarks.HealthyMonth.Run(int.Parse(frames), int.Parse(firstSeed));
    return;
}

if (args is ["pages", var program])
{
    await OedoLab.Benchmarks.OpeningPages.RunAsync(program);
    return;
}

// In process, so that a run does not rebuild the whole solution for each class.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(5).WithIterationCount(10);
BenchmarkSwitcher.FromAssembly(typeof(OedoLab.Benchmarks.MonthOfLogging).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
