using System.CommandLine;
using OedoLab.Access;
using OedoLab.Demo;
using OedoLab.Files;
using OedoLab.Gauges;
using OedoLab.Ground;
using OedoLab.Keeping;
using OedoLab.SelfTest;
using OedoLab.Serving;
using OedoLab.Sheets;
using OedoLab.Upgrading;

namespace OedoLab.CommandLine;

internal static class Commands
{
    /// <summary>Every command, in the order that the help lists them.</summary>
    public static RootCommand Root() => new("OedoLab logs oedometer tests, reduces them and writes their sheets.")
    {
        ReduceCommand.Create(),
        ImportCommand.Create(),
        VerifyCommand.Create(),
        GroundCommand.Create(),
        DemoCommand.Create(),
        ServeCommand.Create(),
        AccountCommand.Create(),
        TokenCommand.Create(),
        CertificateCommand.Create(),
        AuditCommand.Create(),
        BackupCommand.Create(),
        RestoreCommand.Create(),
        UpgradeCommand.Create(),
        SelfTestCommand.Create(),
        SimulateCommand.Create(),
        PortsCommand.Create(),
        ProbeCommand.Create(),
    };
}
