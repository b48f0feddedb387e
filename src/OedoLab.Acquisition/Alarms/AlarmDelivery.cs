using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using MailKit.Net.Smtp;
using MimeKit;

namespace OedoLab.Acquisition.Alarms;

/// <summary>One attempt to get a notice to one destination. It throws when the notice was not taken.</summary>
internal static class AlarmDelivery
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public static async Task PostAsync(Uri webhook, WebhookFormat format, AlarmNotice notice, CancellationToken stopping)
    {
        using var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !webhook.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Patience };
        using var body = new StringContent(WebhookBody.Of(notice, format), Encoding.UTF8, "application/json");
        using var reply = await client.PostAsync(webhook, body, stopping);
        reply.EnsureSuccessStatusCode();
    }

    public static async Task MailAsync(EmailSettings email, AlarmNotice notice, CancellationToken stopping)
    {
        using var message = new MimeMessage
        {
            Subject = $"{notice.Sender()}: {notice.Alarm.Code} {notice.Change.ToString().ToLowerInvariant()}",
            Body = new TextPart("plain") { Text = $"{notice.Text}\n\n{notice.Details()}\n" },
        };
        message.From.Add(MailboxAddress.Parse(email.From));
        message.To.AddRange(email.To.Select(MailboxAddress.Parse));
        using var client = new SmtpClient { Timeout = (int)Patience.TotalMilliseconds };
        client.ServerCertificateValidationCallback = (_, _, chain, errors) => IsTrusted(errors, chain?.ChainStatus ?? []);
        await client.ConnectAsync(email.Host, email.Port, email.Security, stopping);
        if (email.UserName is not null)
        {
            await client.AuthenticateAsync(email.UserName, email.Password ?? "", stopping);
        }

        await client.SendAsync(message, stopping);
        await client.DisconnectAsync(quit: true, stopping);
    }

    /// <summary>
    /// As a browser judges: every check must pass, but a list of revoked certificates need not be within reach. A company's own
    /// authority often has none, and a lab's network often reaches none.
    /// </summary>
    public static bool IsTrusted(SslPolicyErrors errors, X509ChainStatus[] chain)
    {
        const X509ChainStatusFlags Unreachable = X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;
        return errors == SslPolicyErrors.None
            || (errors == SslPolicyErrors.RemoteCertificateChainErrors
                && chain.Length > 0 && chain.All(link => (link.Status & ~Unreachable) == X509ChainStatusFlags.NoError));
    }
}
