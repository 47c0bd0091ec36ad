namespace Evenhand;

/// <summary>A rule was given an instance that it cannot honour. The message names the constraints it refuses.</summary>
public sealed class UnsupportedInstanceException : Exception
{
    internal UnsupportedInstanceException(string message)
        : base(message)
    {
    }
}
