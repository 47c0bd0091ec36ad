namespace Evenhand.Web.Http;

/// <summary>A request that will not be carried out. The message is fit to show to a user.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    public TimeSpan? RetryAfter { get; init; }
}
