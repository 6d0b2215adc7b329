package judge.worker.sender;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import judge.files.TempFolder;
import judge.model.Problem;
import judge.store.Hash;
import judge.worker.protocol.FileId;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;

/** The files that a sender has mentioned, which are the only ones that a worker can ask it for. */
final class OfferedFiles implements MessageCodec.FileIds {
  private final TempFolder tempFolder;
  private final Map<Path, FileId> ids = new HashMap<>();
  private final Map<FileId, Path> paths = new HashMap<>();
  private final IdentityHashMap<Problem, FileId> problems = new IdentityHashMap<>();

  OfferedFiles(TempFolder tempFolder) {
    this.tempFolder = tempFolder;
  }

  @Override
  public FileId idOf(Path file) throws IOException {
    FileId id = ids.get(file);
    if (id == null) {
      if (Files.size(file) > FileId.MOST_BYTES) {
        throw new IOException(file + " is larger than the 16 GiB that a worker takes");
      }
      id = new FileId(Hash.of(file), Files.size(file));
      ids.put(file, id);
      paths.putIfAbsent(id, file);
    }
    return id;
  }

  FileId describe(Problem problem) throws IOException {
    FileId id = problems.get(problem);
    if (id == null) {
      id = idOf(Files.write(tempFolder.newPath("problem"), MessageCodec.write(problem, this)));
      problems.put(problem, id);
    }
    return id;
  }

  /** A chunk that cannot be read is empty. The worker then finds that the hash does not match. */
  byte[] read(Message.FileChunk chunk) {
    Path file = paths.get(chunk.file());
    if (file == null) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(chunk.offset());
      return in.readNBytes(chunk.length());
    } catch (IOException changedOrGone) {
      return new byte[0];
    }
  }

  /** A worker's words, with the name of each file in place of its hash. */
  String withNames(String text) {
    String named = text;
    for (Map.Entry<FileId, Path> file : paths.entrySet()) {
      named = named.replace(file.getKey().hash(), file.getValue().toString());
    }
    return named;
  }
}
