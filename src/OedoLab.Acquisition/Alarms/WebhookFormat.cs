using System.Text.Json.Nodes;
using OedoLab.Storage;

namespace OedoLab.Acquisition.Alarms;

/// <summary>What a webhook's receiver expects.</summary>
internal enum WebhookFormat
{
    /// <summary>The whole notice, for a program.</summary>
    Json,
    Slack,

    /// <summary>An Adaptive Card, which the webhooks of Teams workflows need.</summary>
    Teams,
}

/// <summary>Writes a notice for a webhook. Frames' names are users' text, so chat services get nothing that they read as markup.</summary>
internal static class WebhookBody
{
    public static string Of(AlarmNotice notice, WebhookFormat format) => format switch
    {
        WebhookFormat.Slack => ForSlack(notice).ToJsonString(),
        WebhookFormat.Teams => ForTeams(notice).ToJsonString(),
        _ => StoredJson.Write(notice),
    };

    // Slack finds links and mentions between angle brackets even with its markup off.
    private static JsonObject ForSlack(AlarmNotice notice) => new()
    {
        ["text"] = $"{notice.Text}\n{notice.Details()}".Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"),
        ["mrkdwn"] = false,
    };

    private static JsonObject ForTeams(AlarmNotice notice) => new()
    {
        ["type"] = "message",
        ["attachments"] = new JsonArray(new JsonObject
        {
            ["contentType"] = "application/vnd.microsoft.card.adaptive",
            ["content"] = new JsonObject
            {
                ["$schema"] = "http://adaptivecards.io/schemas/adaptive-card.json",
                ["type"] = "AdaptiveCard",
                ["version"] = "1.2",
                ["body"] = new JsonArray(
                    Paragraph(notice.Text, notice.Change == AlarmChange.Raised ? "attention" : "good"),
                    Paragraph(notice.Details(), "default")),
            },
        }),
    };

    // A TextRun is shown as it is, whereas a TextBlock is read as Markdown.
    private static JsonObject Paragraph(string text, string colour) => new()
    {
        ["type"] = "RichTextBlock",
        ["inlines"] = new JsonArray(new JsonObject { ["type"] = "TextRun", ["text"] = text, ["color"] = colour }),
    };
}
