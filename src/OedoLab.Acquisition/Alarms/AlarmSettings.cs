using MailKit.Security;
using MimeKit;
using OedoLab.Soil;

namespace OedoLab.Acquisition.Alarms;

/// <summary>Where alarms go, beside the API. Nothing is sent anywhere unless it is set here.</summary>
internal sealed record AlarmSettings
{
    public Uri? WebhookUrl { get; init; }

    public WebhookFormat WebhookFormat { get; init; }

    public EmailSettings? Email { get; init; }

    /// <summary>The disk alarm is raised below this.</summary>
    public double LeastFreeDiskMb { get; init; } = 500;

    /// <summary>How long before its due date a calibration raises an alarm.</summary>
    public int CalibrationNoticeDays { get; init; } = 14;

    internal void Validate()
    {
        if (WebhookUrl is not (null or { IsAbsoluteUri: true, Scheme: "http" or "https" }))
        {
            throw new RefusalException("The setting Alarms:WebhookUrl must be a whole address that begins with http:// or https://.");
        }

        if (!Enum.IsDefined(WebhookFormat))
        {
            throw new RefusalException("The setting Alarms:WebhookFormat must be Json, Slack or Teams.");
        }

        if (Email is { } email && (string.IsNullOrWhiteSpace(email.Host) || email.Port is < 1 or > 65535 || email.To.Count == 0
            || !email.To.Append(email.From).All(address => MailboxAddress.TryParse(address, out var box) && box.Address.Contains('@'))))
        {
            throw new RefusalException("The settings under Alarms:Email need a Host, a Port, a From address and a list of To addresses.");
        }
    }
}

/// <summary>An SMTP server and the people to tell.</summary>
internal sealed record EmailSettings
{
    public string Host { get; init; } = "";

    public int Port { get; init; } = 587;

    public SecureSocketOptions Security { get; init; } = SecureSocketOptions.StartTls;

    public string? UserName { get; init; }

    public string? Password { get; init; }

    public string From { get; init; } = "";

    public IReadOnlyList<string> To { get; init; } = [];
}
