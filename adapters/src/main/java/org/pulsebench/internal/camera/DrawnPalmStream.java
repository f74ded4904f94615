package org.pulsebench.internal.camera;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_RAWVIDEO;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_pix_fmt_to_codec_tag;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.WritableByteChannel;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.pulsebench.internal.synthetic.DrawnPalm;
import org.pulsebench.internal.video.Ffmpeg;
import org.pulsebench.internal.video.Picture;

/** The simulated camera's pictures: a drawn palm in green light, sent as raw video in NUT. */
public final class DrawnPalmStream implements AutoCloseable {
  /** By this the recorder knows that the pictures show no real person. */
  static final String TITLE = "PulseBench simulated camera";

  private final DrawnPalm palm;
  private final NutWriter writer;
  private final AVPacket packet;

  public DrawnPalmStream(WritableByteChannel host, DrawnPalm palm, double fps) {
    Ffmpeg.load();
    this.palm = palm;
    Picture like = palm.picture(0);
    packet = av_packet_alloc();
    av_new_packet(packet, like.rgb().length);
    writer = new NutWriter(host);
    try {
      writer.start(codec -> describe(codec, like), fps, TITLE);
    } catch (IOException e) {
      close();
      throw new UncheckedIOException(e);
    }
  }

  /** Draws the next picture, with a blood volume from 0 to 1. */
  public void draw(double volume) {
    packet.data().put(palm.picture(volume).rgb());
  }

  public void send(double stampSeconds) {
    try {
      writer.write(packet, stampSeconds);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    writer.close();
    av_packet_free(packet);
  }

  private static void describe(AVCodecParameters codec, Picture like) {
    codec.codec_type(AVMEDIA_TYPE_VIDEO).codec_id(AV_CODEC_ID_RAWVIDEO).format(AV_PIX_FMT_RGB24);
    codec.codec_tag(avcodec_pix_fmt_to_codec_tag(AV_PIX_FMT_RGB24));
    codec.width(like.width()).height(like.height());
  }
}
