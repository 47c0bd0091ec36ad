using System.Text;

namespace Evenhand.Formats.Writing;

/// <summary>The one way in which text is written to a caller's stream.</summary>
internal static class TextOutput
{
    public static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
