using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using MailKit.Security;
using MimeKit;
using OedoLab.Acquisition.Alarms;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Instruments;
using OedoLab.Soil;

namespace OedoLab.Acquisition.Tests;

/// <summary>Against a web server and a mail server of a few lines each, on loopback.</summary>
public sealed class AlarmDeliveryTests : IDisposable
{
    private readonly TcpListener server = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource patience = new(TimeSpan.FromSeconds(90));

    public AlarmDeliveryTests() => server.Start();

    private int Port => ((IPEndPoint)server.LocalEndpoint).Port;

    public void Dispose()
    {
        patience.Cancel();
        patience.Dispose();
        server.Dispose();
    }

    [Fact]
    public async Task A_webhook_hears_of_an_alarm_once_is_retried_when_it_fails_and_hears_it_clear()
    {
        using var lab = new ScriptedLab(new() { WebhookUrl = new Uri($"http://127.0.0.1:{Port}/hook"), LeastFreeDiskMb = 0 });
        _ = lab.Get<AlarmSender>().RunAsync(patience.Token);
        var test = Silenced(lab);
        test.Alarms();

        var (refused, raised) = (await AnswerPostAsync(503), await AnswerPostAsync(200));
        test.Hold(1, 3);
        test.Alarms();
        var cleared = await AnswerPostAsync(200);

        Assert.Equal(refused.GetRawText(), raised.GetRawText());
        Assert.Equal("gauge-silent", raised.GetProperty("alarm").GetProperty("code").GetString());
        Assert.Equal(["raised", "cleared"], new[] { raised, cleared }.Select(notice => notice.GetProperty("change").GetString()));
    }

    [Fact]
    public async Task Slack_gets_one_text_in_which_a_frames_name_is_no_markup()
    {
        var message = await PostAsync(WebhookFormat.Slack);

        Assert.Equal(
            "OedoLab, &lt;!channel&gt; *A&amp;B*: No gauge.\nSince 1970-01-01 00:00:00Z, test 7", message.GetProperty("text").GetString());
        Assert.False(message.GetProperty("mrkdwn").GetBoolean());
    }

    [Fact]
    public async Task Teams_gets_an_adaptive_card_of_plain_text()
    {
        var message = await PostAsync(WebhookFormat.Teams);

        var attachment = message.GetProperty("attachments")[0];
        var runs = attachment.GetProperty("content").GetProperty("body").EnumerateArray().Select(block => block.GetProperty("inlines")[0]);
        Assert.Equal("message", message.GetProperty("type").GetString());
        Assert.Equal("application/vnd.microsoft.card.adaptive", attachment.GetProperty("contentType").GetString());
        Assert.Equal(
            ["TextRun OedoLab, <!channel> *A&B*: No gauge.", "TextRun Since 1970-01-01 00:00:00Z, test 7"],
            runs.Select(run => $"{run.GetProperty("type")} {run.GetProperty("text")}"));
    }

    [Fact]
    public async Task An_alarm_is_mailed()
    {
        var email = new EmailSettings
        {
            Host = "127.0.0.1",
            Port = Port,
            Security = SecureSocketOptions.None,
            From = "lab@example.org",
            To = ["on-call@example.org"],
        };
        using var lab = new ScriptedLab(new() { Email = email, LeastFreeDiskMb = 0 });
        _ = lab.Get<AlarmSender>().RunAsync(patience.Token);
        Silenced(lab);

        using var mail = await TakeMailAsync();

        Assert.Equal("OedoLab, gauge: gauge-silent raised", mail.Subject);
        Assert.Equal("on-call@example.org", mail.To.Mailboxes.Single().Address);
        Assert.Contains("Is it switched on?", mail.TextBody);
    }

    [Fact]
    public async Task A_mail_server_that_offers_no_TLS_is_not_given_the_password()
    {
        var email = new EmailSettings
        {
            Host = "127.0.0.1",
            Port = Port,
            UserName = "lab",
            Password = "made up",
            From = "lab@example.org",
            To = ["on-call@example.org"],
        };
        using var lab = new ScriptedLab(new() { Email = email });

        var trial = lab.Get<AlarmSender>().TryOutAsync(patience.Token);
        using var client = await server.AcceptTcpClientAsync(patience.Token);
        using var reader = new StreamReader(client.GetStream());
        await client.GetStream().WriteAsync("220 ready\r\n"u8.ToArray(), patience.Token);
        Assert.StartsWith("EHLO", await reader.ReadLineAsync(patience.Token));
        await client.GetStream().WriteAsync("250-fine\r\n250 AUTH PLAIN\r\n"u8.ToArray(), patience.Token);

        Assert.Empty(await reader.ReadToEndAsync(patience.Token));
        Assert.Contains("STARTTLS", Assert.Single(await trial).Failure);
    }

    [Theory]
    [InlineData(SslPolicyErrors.None, X509ChainStatusFlags.NoError, true)]
    [InlineData(SslPolicyErrors.RemoteCertificateNameMismatch, X509ChainStatusFlags.NoError, false)]
    [InlineData(SslPolicyErrors.None, X509ChainStatusFlags.Revoked, false)]
    [InlineData(SslPolicyErrors.None, X509ChainStatusFlags.UntrustedRoot, false)]
    [InlineData(SslPolicyErrors.None, X509ChainStatusFlags.NotTimeValid, false)]
    public void A_mail_server_s_certificate_is_forgiven_an_unreachable_revocation_list_and_nothing_else(
        SslPolicyErrors otherError, X509ChainStatusFlags otherStatus, bool isTrusted)
    {
        X509ChainStatus[] chain = [new() { Status = X509ChainStatusFlags.RevocationStatusUnknown }, new() { Status = otherStatus }];

        Assert.Equal(isTrusted, AlarmDelivery.IsTrusted(SslPolicyErrors.RemoteCertificateChainErrors | otherError, chain));
    }

    [Fact]
    public async Task A_destination_that_refuses_and_a_disk_that_fills_are_alarms_themselves()
    {
        using var lab = new ScriptedLab(new() { WebhookUrl = new Uri($"http://127.0.0.1:{Port}/hook"), LeastFreeDiskMb = 1e15 });
        var trial = lab.Get<AlarmSender>().TryOutAsync(patience.Token);
        await AnswerPostAsync(404);

        Assert.Contains("404", Assert.Single(await trial).Failure);
        lab.Get<AlarmBoard>().Check();
        Assert.Equal(["disk-low", "alarms-undelivered"], lab.Get<AlarmBoard>().Active.Select(alarm => alarm.Code));
    }

    [Fact]
    public void Settings_that_cannot_work_are_refused()
    {
        Assert.Throws<RefusalException>(new AlarmSettings { WebhookUrl = new Uri("hook", UriKind.Relative) }.Validate);
        Assert.Throws<RefusalException>(
            new AlarmSettings { Email = new() { Host = "127.0.0.1", From = "lab@example.org", To = ["nobody"] } }.Validate);
    }

    private static ScriptedTest Silenced(ScriptedLab lab)
    {
        var test = new ScriptedTest(lab);
        test.Hold(1, 3);
        test.Gauge.OnState(GaugeState.Silent, "Is it switched on?");
        lab.Computer.Pass(5);
        Assert.Equal(["gauge-silent"], test.Alarms());
        return test;
    }

    private Task<JsonElement> PostAsync(WebhookFormat format)
    {
        var settings = new AlarmSettings { WebhookUrl = new Uri($"http://127.0.0.1:{Port}/"), WebhookFormat = format };
        var sender = new AlarmSender(settings, TimeProvider.System);
        var alarm = new Alarm("gauge-silent", "No gauge.", 1, "<!channel> *A&B*", 7) { Since = DateTimeOffset.UnixEpoch };
        _ = sender.RunAsync(patience.Token);
        sender.Post(new AlarmNotice(AlarmChange.Raised, alarm));
        return AnswerPostAsync(200);
    }

    private async Task<JsonElement> AnswerPostAsync(int status)
    {
        using var client = await server.AcceptTcpClientAsync(patience.Token);
        using var reader = new StreamReader(client.GetStream());
        var length = 0;
        while (await reader.ReadLineAsync(patience.Token) is { Length: > 0 } header)
        {
            length = header.Split(": ") is ["Content-Length", var value] && int.TryParse(value, out var given) ? given : length;
        }

        var body = new char[length];
        await reader.ReadBlockAsync(body, patience.Token);
        await client.GetStream()
            .WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {status} Whatever\r\nContent-Length: 0\r\n\r\n"), patience.Token);
        return JsonElement.Parse(body);
    }

    private async Task<MimeMessage> TakeMailAsync()
    {
        using var client = await server.AcceptTcpClientAsync(patience.Token);
        using var reader = new StreamReader(client.GetStream());
        await using var writer = new StreamWriter(client.GetStream()) { NewLine = "\r\n", AutoFlush = true };
        await writer.WriteLineAsync("220 ready");
        while (await reader.ReadLineAsync(patience.Token) is not (null or "DATA"))
        {
            await writer.WriteLineAsync("250 fine");
        }

        await writer.WriteLineAsync("354 go on");
        var text = new StringBuilder();
        while (await reader.ReadLineAsync(patience.Token) is not (null or ".") and var line)
        {
            text.Append(line).Append("\r\n");
        }

        await writer.WriteLineAsync("250 taken");
        return await MimeMessage.LoadAsync(new MemoryStream(Encoding.UTF8.GetBytes(text.ToString())), patience.Token);
    }
}
